{ Each of these looks like a pitfall and is right. } { exit: 0 }
{$mode objfpc}
uses SysUtils;
type PNode = ^TNode; TNode = record key: Integer; next: PNode end;
var head: PNode; calls: Integer;

procedure Refill;
begin
  New(head)
end;

procedure Lists(isLast: Boolean);
var p, last: PNode; i: Integer;
begin
  Dispose(head);
  Refill;
  head^.key := 1;
  if isLast then Dispose(head);
  if not isLast then head^.key := 2;
  last := nil;
  for i := 1 to 3 do
  begin
    New(p);
    if i > 1 then last^.next := p;
    last := p
  end;
  while p <> nil do
    if p^.key = 1 then Break else p := p^.next;
  p^.key := 0;
  if (p = nil) or (p^.key = 0) then WriteLn
end;

procedure Inputs;
var f: Text; n: Integer; s: string;
begin
  Read(n);
  ReadLn(s);
  if n > 9 then n := 9 else n := n;
  Write('Name? ');
  ReadLn(s);
  Rewrite(f);
  Close(f);
  Assign(f, s);
  Reset(f);
  while not Eof(f) do
  begin
    Read(f, n);
    ReadLn(f, s);
    ReadLn
  end;
  Close(f)
end;

function Counted(n: Integer): Integer;
begin
  Inc(calls);
  if n = 0 then Exit(0);
  Result := Counted(n - 1)
end;

procedure Arrays;
var row: array [1..5] of Longint; flags: array [1..5] of Byte; i: Integer;
begin
  FillChar(row, SizeOf(row), $3F);
  FillChar(flags, SizeOf(flags), 1);
  for i := 1 to 5 do
    if (i < 5) and (row[i] > row[i + 1]) then WriteLn(flags[i])
end;

begin
  Counted(2);
  try StrToInt('1') except WriteLn('no number') end;
  if ParamCount = 0 then Exit;
  Lists(False); Inputs; Arrays
end.

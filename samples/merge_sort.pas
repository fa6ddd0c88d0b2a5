{ Sorts a file by natural merging, the way data was sorted on magnetic tape.
  Shows files of integers, and the buffer variable f^ as a look at the next item. }
program MergeSort(input, output);

type
  Tape = file of integer;

var
  data, first, second: Tape;
  runs, number: integer;

{ Copies one item, and tells whether it was the last of an ascending run. }
procedure CopyItem(var source, target: Tape; var endOfRun: boolean);
var
  item: integer;
begin
  item := source^;
  get(source);
  target^ := item;
  put(target);
  if eof(source) then endOfRun := true else endOfRun := source^ < item
end;

procedure CopyRun(var source, target: Tape);
var
  endOfRun: boolean;
begin
  endOfRun := eof(source);
  while not endOfRun do CopyItem(source, target, endOfRun)
end;

{ Deals the runs of the data to the two other tapes in turn. }
procedure Distribute;
begin
  reset(data);
  rewrite(first);
  rewrite(second);
  while not eof(data) do
  begin
    CopyRun(data, first);
    CopyRun(data, second)
  end
end;

{ Makes one run of the next run of each tape. }
procedure MergeRun;
var
  firstDone, secondDone: boolean;
begin
  firstDone := eof(first);
  secondDone := eof(second);
  while not (firstDone or secondDone) do
    if first^ <= second^ then CopyItem(first, data, firstDone)
    else CopyItem(second, data, secondDone);
  if not firstDone then CopyRun(first, data);
  if not secondDone then CopyRun(second, data)
end;

procedure Merge(var merged: integer);
begin
  reset(first);
  reset(second);
  rewrite(data);
  merged := 0;
  while not (eof(first) and eof(second)) do
  begin
    MergeRun;
    merged := merged + 1
  end
end;

procedure Print(var source: Tape);
var
  item: integer;
begin
  reset(source);
  while not eof(source) do
  begin
    read(source, item);
    write(item:3)
  end;
  writeln
end;

begin
  rewrite(data);
  while not eoln do
  begin
    read(number);
    write(data, number)
  end;
  Print(data);
  repeat
    Distribute;
    Merge(runs);
    Print(data)
  until runs <= 1
end.

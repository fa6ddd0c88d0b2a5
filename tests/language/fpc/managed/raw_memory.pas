{ Initialize and Finalize look after the strings in memory from GetMem. }
type
  TEntry = record
    name: ansistring;
    count: integer
  end;
var
  entry: ^TEntry;
begin
  GetMem(entry, SizeOf(TEntry));
  FillChar(entry^, SizeOf(TEntry), $FF);
  Initialize(entry^);
  entry^.name := entry^.name + 'fresh' + ParamStr(9);
  writeln(entry^.name);
  Finalize(entry^);
  writeln(Length(entry^.name));
  FreeMem(entry)
end.

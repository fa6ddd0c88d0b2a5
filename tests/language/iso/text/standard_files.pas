{ flags: --std=iso7185 }
{ input and output are ordinary text variables: they have buffers and can be passed. }
program StandardFiles(output, input);
var scratch: text;
procedure CopyText(var source, target: text);
begin
  while not eof(source) do
  begin
    while not eoln(source) do begin target^ := source^; put(target); get(source) end;
    readln(source); writeln(target)
  end
end;
begin
  rewrite(scratch); CopyText(input, scratch); reset(scratch);
  output^ := '>'; put(output); CopyText(scratch, output);
  writeln(eof(output))
end.

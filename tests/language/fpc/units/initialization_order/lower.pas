unit Lower;
interface
var trail: ansistring;
implementation
initialization trail := 'L'; writeln('lower starts');
finalization writeln('lower ends ', trail); flush(output); // Free Pascal would lose the line on a pipe
end.

{ Segments and interrupt vectors, where memory is flat. }
program DosAddresses;
uses Dos;
var
  words: array [1..4] of Word;
  handler: Pointer;
begin
  writeln(Seg(words), ' ', Ofs(words[4]) - Ofs(words[1]), ' ', Ofs(words) = PtrUInt(@words));
  handler := @words;
  SetIntVec($1C, handler);
  GetIntVec($1C, handler);
  writeln(handler = nil)
end.

// Searching, editing and words.
{$mode objfpc}{$H+}
uses StrUtils;
var
  Field: string;
begin
  WriteLn(PosEx('a', 'banana', 3), RPos('an', 'banana'), ' ', AnsiStartsText('BA', 'banana'), IndexStr('b', ['a', 'b']));
  WriteLn(ReverseString('abc'), DupeString('-=', 2), MidStr('abcdef', 2, 3), PadLeft('x', 3), IfThen(True, 'y', 'n'));
  WriteLn(WordCount(' to be, or', [' ', ',']), ExtractWord(2, ' to be, or', [' ', ',']), DelSpace1('a   b'));
  for Field in SplitString('a,,b', ',') do
    Write('[', Field, ']');
  WriteLn(AnsiProperCase('ada LOVELACE', StdWordDelims), ' ', Soundex('Robert'));
end.

// Letter case, comparison, trimming, quoting and replacing.
{$mode objfpc}{$H+}
uses SysUtils;
begin
  WriteLn(UpperCase('a-z'), LowerCase('A-Z'), '[', Trim(#9' x '), '][', TrimLeft(' x '), ']');
  WriteLn(CompareStr('a', 'd'), ' ', CompareText('abc', 'ABC'), ' ', SameText('a', 'b'));
  WriteLn(StringReplace('aAa', 'a', 'xy', []), ' ', StringReplace('aAa', 'a', '-', [rfReplaceAll, rfIgnoreCase]));
  WriteLn(QuotedStr('it''s'), ' ', AnsiDequotedStr('"a""b"', '"'), ' ', LeftStr('abc', 2), RightStr('abc', 5));
end.

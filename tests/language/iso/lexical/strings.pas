{ flags: --std=iso7185 }
{ A doubled apostrophe is one character, and a string of one character is a char. }
program Strings(output);
const quote = ''''; two = ''''''; phrase = 'it''s';
var s: packed array [1..4] of char;
begin
  s := phrase;
  writeln(quote, two, s, ord(quote):3, s[3] = quote:5);
  writeln('Case Is Kept', ' \n "x" // #10', 'a' = 'A':6)
end.

{ Arrays of char convert to and from strings, and a zero-based one ends at a zero. }
var fixed: array [1..6] of char; buffer: array [0..9] of char; s: string;
begin
  fixed := 'abcdef'; s := fixed; writeln(s, length(s));
  fixed := 'xy'; writeln(ord(fixed[3]), ' ', ord(fixed[6]), ' ', length(fixed));
  s := 'longer than six'; fixed := s; writeln(fixed, '|', fixed:8);
  buffer := 'hi'; s := buffer; writeln(buffer, length(s));
  buffer[2] := '!'; writeln(buffer + '?')
end.

unit Legacy;
{$mode tp}
interface
var count: integer; line: string;
function Twice(n: integer): integer;
implementation
function Twice; begin Twice := n * 2 end;
end.

unit Counters;
interface
const limit = 10;
type TCounter = record value: integer end; TSpeed = (slow, fast);
const zero: TCounter = (value: 0);
var title: ansistring = 'counters';
procedure Bump(var c: TCounter; step: integer = 1);
procedure Bump(var c: TCounter; const word: string);
function Calls: integer;
implementation
var hidden: integer;
procedure Bump(var c: TCounter; step: integer); begin inc(c.value, step); inc(hidden) end;
procedure Bump(var c: TCounter; const word: string); begin Bump(c, length(word)) end;
function Calls: integer; begin Result := hidden end;
end.

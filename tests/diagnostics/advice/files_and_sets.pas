program FilesAndSets;
type
  Pupil = record age: integer end;
  Day = (mon, tue);
  Rule = function(x: integer): integer;
var f: file of Pupil; t: text; one: Pupil; n: integer; d: Day; days: set of Day; s: string; r: Rule;
begin
  writeln(f, one);  { error: bad-argument }
  read(f, n);  { error: type-mismatch }
  seek(t, 1);  { error: var-argument }
  append(f);  { error: var-argument }
  if f.eof then;  { error: bad-selector }
  writeln(days);  { error: bad-argument }
  if days in d then;  { error: bad-operands }
  if not d in days then;  { error: bad-operands }
  days := days and [mon];  { error: bad-operands }
  if s in ['yes', 'no'] then;  { error: not-ordinal }
  for one in days do;  { error: type-mismatch }
  d := d + 1;  { error: bad-operands }
  s := s - 'a';  { error: bad-operands }
  t := 'marks.txt';  { error: type-mismatch }
  if 'a' in s then;  { error: bad-operands }
  if n in 5 then;  { error: bad-operands }
  r := 1  { error: type-mismatch }
end.

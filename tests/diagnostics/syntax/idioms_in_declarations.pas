program My Declarations;  { error: one identifier.*unexpected-token }

var
  scores: array [10] of integer;  { error: not with a count.*missing-token }

  marks: integer[10];  { error: wrong-kind-of-name }

  low, high: integer = 0;  { error: one variable at a time.*initializer }

  2nd: integer;  { error: start with a letter.*malformed-number }

uses Math;  { error: right after the heading.*misplaced-declaration }

procedure Show(row: array [1..3] of integer;  { error: name of a type.*unexpected-token }
               title: string[20]);  { error: name of a type.*unexpected-token }
begin
  writeln(title, row[1])
end;

procedure Count(integer n);  { error: name before the type.*foreign-syntax }
begin
  writeln(n)
end;

procedure Add(a, b);  { error: each parameter needs one.*missing-token }
begin
  writeln(a + b)
end;

begin
  2nd := Max(low, high);
  Show(scores, 'scores');
  Count(marks[1]);
  Add(2nd, 1);
  reset('scores.txt')  { error: needs a file.*bad-argument }
end.

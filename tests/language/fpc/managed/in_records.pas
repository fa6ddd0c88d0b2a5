{ Copying a record or an array shares the strings and dynamic arrays inside it. }
{$H+}
type
  TPerson = record name: string; marks: array of integer end;
  TTeam = record members: array [1..2] of TPerson end;
var a, b: TTeam; people: array of TPerson; spare: TPerson;
begin
  a.members[1].name := stringofchar('a', 3); setlength(a.members[1].marks, 1);
  b := a; b.members[1].name[1] := 'B'; b.members[1].marks[0] := 9;
  writeln(a.members[1].name, ' ', b.members[1].name, ' ', a.members[1].marks[0]);
  a := a; a := default(TTeam); writeln(length(a.members[1].name), ' ', b.members[1].marks[0]); { warning: self-assignment }
  setlength(people, 2); people[0] := b.members[1]; people[1].name := 'second';
  spare := people[0]; people[0] := people[1]; people[1] := spare;
  setlength(people, 50); writeln(people[0].name, ' ', people[1].name, ' [', people[49].name, ']');
  setlength(people, 1); writeln(spare.name)
end.

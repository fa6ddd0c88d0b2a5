{ People stand in a ring, and every third one leaves until a single one remains.
  Shows a circular linked list, with new and dispose. }
program Josephus(output);

const
  people = 41;
  stride = 3;
  perLine = 10;

type
  Link = ^Person;
  Person = record
    number: 1..people;
    next: Link
  end;

var
  { Stays one place behind the count, because unlinking needs the predecessor. }
  cursor: Link;
  gone, skipped: integer;

{ Returns the last person, whose successor is the first. }
function NewRing: Link;
var
  first, last: Link;
  i: integer;
begin
  new(first);
  first^.number := 1;
  last := first;
  for i := 2 to people do
  begin
    new(last^.next);
    last := last^.next;
    last^.number := i
  end;
  last^.next := first;
  NewRing := last
end;

procedure RemoveAfter(predecessor: Link);
var
  leaving: Link;
begin
  leaving := predecessor^.next;
  predecessor^.next := leaving^.next;
  write(leaving^.number:3);
  dispose(leaving)
end;

begin
  cursor := NewRing;
  gone := 0;
  while cursor^.next <> cursor do
  begin
    for skipped := 1 to stride - 1 do cursor := cursor^.next;
    RemoveAfter(cursor);
    gone := gone + 1;
    if gone mod perLine = 0 then writeln
  end;
  writeln('Number ', cursor^.number:1, ' remains.');
  dispose(cursor)
end.

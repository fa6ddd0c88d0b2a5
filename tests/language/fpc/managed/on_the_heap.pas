{ New clears the strings in a record, and Dispose releases them. }
{$H+}
type PNode = ^TNode; TNode = record word: string; tags: array of string; next: PNode end;
var head, node: PNode; c: char; kept: string;
begin
  for c := 'a' to 'c' do
  begin
    new(node); write(length(node^.word), length(node^.tags), ' ');
    node^.word := kept + c; setlength(node^.tags, 1); node^.tags[0] := node^.word;
    kept := node^.word; node^.next := head; head := node
  end;
  writeln;
  while assigned(head) do
  begin
    node := head; head := head^.next; kept := node^.tags[0]; dispose(node); writeln(kept)
  end
end.

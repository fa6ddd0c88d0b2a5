{ ISO comments do not nest. The default dialect takes them so when nesting would never end. }
program IsoComments(output);
begin
  { warning: comment-not-nested } { a brace { inside a comment }
  writeln('one');
  { closed the other way *)
  writeln('two')
end.

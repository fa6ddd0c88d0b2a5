{ Line comments, and comments that nest within their own kind. }
begin
  writeln(1); // writeln(2); { opens nothing
  { outer { inner } writeln(3); }
  (* outer (* inner *) writeln(4); *)
  { a star and bracket *) close nothing here }
  (* nor does } this *)
  { // } writeln(5);
  writeln('// { (* in a string');
  writeln(8 {eight} div (*by*) 2)
end.

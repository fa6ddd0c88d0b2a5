{ The names of files need not have the letter case in which the program writes them. }
program Main;
uses dosdays, MIXEDCASE;
begin
  writeln(Upper, ' ', Mixed)
end.

1. program Listing;  { error: not numbered }
2. begin
3.   writeln
4. end.

program TooMany;
procedure Greet;
begin
  writeln
end;
end;  { error: an `end` too many }
end;
end;
begin
  Greet
end.

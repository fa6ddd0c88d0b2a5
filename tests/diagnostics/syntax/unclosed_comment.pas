program UnclosedComment;
begin
  { error: unclosed-comment } (* from here on
end.

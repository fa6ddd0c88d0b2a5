{ warning: comment-not-nested } { a brace { inside a comment }
program NotNested(output);
begin
end.

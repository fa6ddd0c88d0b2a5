program Overloads;
procedure Show(n: integer); begin end;
procedure Show(const s: string); begin end;
begin
  Show(1.5);  { error: no version of `Show` takes \(`real`\) }
  Show(1, 'a')  { error: no version of `Show` takes \(`integer`, `char`\) }
end.

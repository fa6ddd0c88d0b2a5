{ A goto out of routines releases their strings and runs their finally parts. Free Pascal refuses this. }
program GotoOutOfRoutines;
label
  Done;

procedure Descend(const path: ansistring; depth: integer);
var
  names: array of ansistring;
begin
  SetLength(names, 2);
  names[1] := path + '/' + chr(ord('0') + depth);
  try
    try
      if depth = 3 then goto Done;
      Descend(names[1], depth + 1)
    except
      writeln('a goto is no exception')
    end
  finally
    writeln('leaving ', names[1])
  end
end;

begin
  Descend('top', 1);
  writeln('not reached');
Done:
  writeln('done')
end.

{ A generic keeps the names and the mode of its own unit, and equal arguments give the same type everywhere. }
{$mode delphi}
program AcrossUnits;
uses Queues;
type integer = byte;

function Tag: string; begin Result := 'program' end;

var words: TWords; queue: TQueue<TWords>;
begin
  words := TQueue<string>.Create;
  words.Put('first');
  words.Put('second');
  queue := TQueue<TWords>.Create;
  queue.Put(words);
  writeln(queue.Take.Take);
  writeln(words.Take, ' ', Tag, ' ', Tagged<integer>(1));
  queue.Free;
  words.Free
end.

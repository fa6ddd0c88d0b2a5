{$mode objfpc}{$H+}
unit Queues;
interface
type
  generic TQueue<T> = class
  private
    FItems: array of T;
  public
    procedure Put(const item: T);
    function Take: T;
  end;
  TWords = specialize TQueue<string>;
function Tag: string;
generic function Tagged<T>(const item: T): string;

implementation
function Tag: string; begin Result := 'unit' end;
procedure TQueue.Put(const item: T); begin SetLength(FItems, Length(FItems) + 1); FItems[High(FItems)] := item end;
function TQueue.Take: T; begin Result := FItems[0]; Delete(FItems, 0, 1) end;
generic function Tagged<T>(const item: T): string; begin WriteStr(Result, Tag, ':', SizeOf(item), ':', SizeOf(integer)) end;
end.

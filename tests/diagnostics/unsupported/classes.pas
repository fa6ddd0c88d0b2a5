program Counting;
type
  TCounter = class  { error: does not support classes }
  private
    count: integer;
  public
    constructor Create;
  end;
constructor TCounter.Create; begin count := 0 end;
begin
  TCounter.Create.Free
end.

{$mode objfpc}
type
  generic TPair<TKey, TValue> = record
    key: TKey;
    value: TValue;
  end;
  generic TOwner<T: class> = class
    item: T;
  end;
  TAny = TOwner;  { error: `TOwner` is generic, and needs its type arguments }
  THalf = specialize TPair<string>;  { error: of `TPair` must be 2, not 1 }
  TNumberOwner = specialize TOwner<boolean>;  { error: the type for `T` must be a class, which `boolean` is not }
begin
end.

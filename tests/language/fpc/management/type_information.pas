{$mode objfpc}{$H+}
type
  TColour = (Red, Green);
  TNamed = record Name: string; Age: Integer end;
  TRow = array of Byte;
  TEvent = procedure of object;
  TStart = packed record Kind: Byte; Name: ShortString end;

procedure Show(information: Pointer);
begin
  WriteLn(TTypeKind(TStart(information^).Kind), ' ', TStart(information^).Name)
end;

var a, b: TNamed;
begin
  Show(TypeInfo(TColour));
  Show(TypeInfo(TRow));
  Show(TypeInfo(a));
  Show(TObject.ClassInfo);
  WriteLn(TypeInfo(a) = TypeInfo(TNamed), ' ', TypeInfo(TRow) = TypeInfo(TNamed), ' ', TypeInfo(TObject) = TObject.ClassInfo);
  WriteLn(GetTypeKind(Integer), GetTypeKind(QWord), GetTypeKind(string), GetTypeKind(Double), GetTypeKind(Boolean));
  WriteLn(GetTypeKind(TEvent), GetTypeKind(IUnknown), GetTypeKind(TClass), GetTypeKind(Pointer), GetTypeKind(Text));
  Str(42, a.Name);
  CopyArray(@b, @a, TypeInfo(TNamed), 1);
  FinalizeArray(@a, TypeInfo(TNamed), 1);
  WriteLn('[', a.Name, '] [', b.Name, ']')
end.

{ What every class inherits: names, sizes, equality, messages and published members. }
{$mode objfpc}{$H+}
program RootClass;
type
  TNumbered = record Id: Cardinal; Value: integer end;
  TNamed = record Id: ShortString end;
  {$M+}
  TWindow = class
    procedure Resize(var note: TNumbered); message 5;
    procedure Hide(var note: TNamed); message 'hide';
    procedure DefaultHandler(var note); override;
  published
    Owner: TWindow;
    procedure Paint;
  end;
  TDialog = class(TWindow);

procedure TWindow.Resize(var note: TNumbered); begin writeln('resize ', note.Value) end;
procedure TWindow.Hide(var note: TNamed); begin writeln(note.Id) end;
procedure TWindow.DefaultHandler(var note); begin writeln('unknown ', TNumbered(note).Id) end;
procedure TWindow.Paint; begin end;

var window: TWindow; numbered: TNumbered; named: TNamed;
begin
  window := TDialog.Create;
  writeln(window.ClassName, ' ', window.ClassParent.ClassName, ' ', TObject.ClassParent = nil);
  writeln(window.ToString, ' ', window.UnitName, ' ', window.QualifiedClassName, ' ', window.ClassNameIs('tdialog'));
  writeln(TObject.InstanceSize, ' ', window.InstanceSize, ' ', window.Equals(window), ' ', window.Equals(nil));
  writeln(window.MethodName(window.MethodAddress('PAINT')), ' ', window.FieldAddress('Owner') = @window.Owner);
  numbered.Id := 5;
  numbered.Value := 80;
  window.Dispatch(numbered);
  numbered.Id := 6;
  window.Dispatch(numbered);
  named.Id := 'hide';
  window.DispatchStr(named);
  window.Free
end.

{ Differentiates formulas in x. Shows trees of variant records on the heap. }
program Derivative(output);

type
  Kind = (constant, variable, sum, product);
  Formula = ^Node;
  Node = record
    case form: Kind of
      constant: (number: integer);
      variable: ();
      sum, product: (left, right: Formula)
  end;

var
  x: Formula;

function Literal(n: integer): Formula;
var
  f: Formula;
begin
  new(f, constant);
  f^.form := constant;
  f^.number := n;
  Literal := f
end;

function Equals(f: Formula; n: integer): boolean;
begin
  { Not one condition with "and": Pascal may evaluate both of its operands. }
  if f^.form = constant then Equals := f^.number = n else Equals := false
end;

function Combine(operation: Kind; a, b: Formula): Formula;
var
  f: Formula;
begin
  new(f);
  f^.form := operation;
  f^.left := a;
  f^.right := b;
  Combine := f
end;

{ Plus and Times simplify as they build. }
function Plus(a, b: Formula): Formula;
begin
  if Equals(a, 0) then Plus := b
  else if Equals(b, 0) then Plus := a
  else Plus := Combine(sum, a, b)
end;

function Times(a, b: Formula): Formula;
begin
  if Equals(a, 0) or Equals(b, 1) then Times := a
  else if Equals(b, 0) or Equals(a, 1) then Times := b
  else Times := Combine(product, a, b)
end;

function Derive(f: Formula): Formula;
begin
  with f^ do
    case form of
      constant: Derive := Literal(0);
      variable: Derive := Literal(1);
      sum: Derive := Plus(Derive(left), Derive(right));
      product: Derive := Plus(Times(Derive(left), right), Times(left, Derive(right)))
    end
end;

{ The context is an inherited attribute: a sum needs parentheses only within a product. }
procedure Print(f: Formula; context: Kind);
begin
  with f^ do
    case form of
      constant: write(number:1);
      variable: write('x');
      sum, product:
        begin
          if form < context then write('(');
          Print(left, form);
          if form = sum then write(' + ') else write('*');
          Print(right, form);
          if form < context then write(')')
        end
    end
end;

procedure Show(f: Formula);
begin
  write('d/dx ');
  Print(f, sum);
  write('  =  ');
  Print(Derive(f), sum);
  writeln
end;

begin
  new(x, variable);
  x^.form := variable;
  Show(Plus(Times(Literal(3), x), Literal(7)));
  Show(Times(x, x));
  Show(Times(Plus(x, Literal(1)), Plus(x, Literal(2))));
  Show(Times(x, Times(x, x)))
end.

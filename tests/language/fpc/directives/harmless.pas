{ Directives and routine modifiers that change nothing here are accepted. }
{$mode objfpc}{$H+}{$inline on}{$goto on}{$coperators on}{$hints off}{$warnings off}{$notes off}
{$A+,D+,L+,S-,V-,X+}
{$optimization on}{$smartlink on}
{$ifdef FPC}{$apptype console}{$endif}
{$M 65520,0,655360}
function A(n: integer): integer; inline; begin A := n + 1 end;
function B(n: integer): integer; register; begin B := n + 2 end;
function C(n: integer): integer; stdcall; begin C := n + 3 end;
function D(n: integer): integer; cdecl; begin D := n + 4 end;
function E(n: integer): integer; far; begin E := n + 5 end;
function F(n: integer): integer; overload; inline; deprecated 'use A'; begin F := n + 6 end;
begin
  {$region 'sum'} writeln(A(B(C(D(E(F(0))))))) {$endregion}
end.

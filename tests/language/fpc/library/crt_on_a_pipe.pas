{ Without a terminal Crt writes only the text, and takes its keys from standard input. }
program CrtOnAPipe;
uses Crt;
var
  Line: string;
begin
  ClrScr;
  TextColor(Yellow + Blink);
  TextBackground(Blue);
  WriteLn(TextAttr);
  LowVideo;
  WriteLn(TextAttr);
  NormVideo;
  Window(5, 5, 20, 10);
  GotoXY(3, 2);
  Write('ab');
  WriteLn(WhereX);
  WriteLn(WhereY, ' ', WindMin, ' ', WindMax);
  WriteLn(ReadKey);
  ReadLn(Line);
  WriteLn(Line)
end.

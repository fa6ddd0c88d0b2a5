{ A handler may raise the same exception again, or a new one, or handle another meanwhile. }
uses SysUtils;
type EInner = class(Exception); EOuter = class(Exception);
begin
  try
    try
      try raise EInner.Create('first') except on EOuter do writeln('wrong class') end
    except
      on e: EInner do
      begin
        try raise EOuter.Create('aside') except on f: Exception do writeln(f.Message, ' ', e.Message) end;
        e.Message := e.Message + ', amended';
        raise
      end
    end
  except on e: Exception do writeln(e.ClassName, ': ', e.Message) end;
  try
    try raise EInner.Create('cause') except on e: EInner do raise EOuter.Create('because of ' + e.Message) end
  except on e: Exception do writeln(e.ClassName, ': ', e.Message) end;
  try
    try raise EInner.Create('lost') finally raise EOuter.Create('replacement') end
  except on e: Exception do writeln(e.Message) end
end.

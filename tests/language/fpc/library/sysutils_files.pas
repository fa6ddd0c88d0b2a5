// File names, and files and folders by name.
{$mode objfpc}{$H+}
uses SysUtils;
var
  Folder: string;
  F: Text;
  Search: TSearchRec;
begin
  WriteLn(ExtractFilePath('/a/b.c'), ' ', ExtractFileName('/a/b.c'), ' ', ChangeFileExt('a.b/c', '.d'));
  WriteLn(ExpandFileName('/a/./b/../c'), ' ', ExtractFileDir('/a/b'), ' ', ExtractFileExt('a.tar.gz'));
  Folder := 'sysutils_files_folder';
  WriteLn(CreateDir(Folder), ' ', DirectoryExists(Folder), ' ', FileExists(Folder));
  Assign(F, Folder + '/old.txt');
  Rewrite(F);
  WriteLn(F, 'four');
  Close(F);
  WriteLn(RenameFile(Folder + '/old.txt', Folder + '/new.txt'), ' ', FindFirst(Folder + '/*.txt', faAnyFile, Search));
  WriteLn(Search.Name, ' ', Search.Size, ' ', Search.Attr, ' ', FindNext(Search));
  FindClose(Search);
  WriteLn(DeleteFile(Folder + '/new.txt'), ' ', RemoveDir(Folder), ' ', RemoveDir(Folder));
end.

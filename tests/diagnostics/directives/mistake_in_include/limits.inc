const
  Least = 1;
  Most = Least + Width;  { error: `Width` is not declared }

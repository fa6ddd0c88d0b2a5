{$i again.inc}  { error: include-cycle }

const Side = 7;

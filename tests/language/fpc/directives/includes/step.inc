total := total * 3;

pasc_library(sdd
  SOURCES
    analysis/analysis.cpp analysis/circularity.cpp analysis/classification.cpp analysis/marker_plan.cpp
    analysis/stack_layout.cpp conversion/scheme.cpp conversion/stack_code.cpp definition.cpp
    evaluation/attributed_tree.cpp evaluation/dependency_graph.cpp evaluation/descent_strategy.cpp
    evaluation/drawing.cpp evaluation/evaluator.cpp evaluation/list_index.cpp evaluation/ll_records.cpp
    evaluation/ll_strategy.cpp evaluation/lr_strategy.cpp evaluation/run.cpp evaluation/table.cpp
    evaluation/tree_strategies.cpp evaluation/value.cpp expression.cpp grammar.cpp parsing/earley.cpp
    parsing/first_sets.cpp parsing/ll_table.cpp parsing/lr_table.cpp parsing/tokens.cpp
    parsing/tree_parser.cpp reader/attribute_names.cpp reader/file_parser.cpp reader/reader.cpp
    reader/rule_parser.cpp reader/symbol_names.cpp reader/well_formed.cpp reader/words.cpp
  USES pasc_attributes pasc_source)

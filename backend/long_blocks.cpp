#include "backend/long_blocks.h"

#include <llvm/IR/Module.h>

namespace pasc {
namespace {

constexpr size_t longestBlock = 500;

// From the end, so that each instruction moves once.
void split(llvm::BasicBlock& block) {
  llvm::SmallVector<llvm::Instruction*> cuts;
  size_t length = 0;
  for (llvm::Instruction& instruction : llvm::make_range(block.getFirstNonPHIIt(), block.end()))
    if (++length % longestBlock == 0) cuts.push_back(&instruction);
  for (llvm::Instruction* cut : llvm::reverse(cuts)) block.splitBasicBlock(cut);
}

}  // namespace

// The entry block holds the stack slots, which must stay there.
void splitLongBlocks(llvm::Module& module) {
  for (llvm::Function& function : module)
    for (llvm::BasicBlock& block : llvm::make_early_inc_range(function))
      if (!block.isEntryBlock()) split(block);
}

}  // namespace pasc

// The names in library/ and runtime/ that sema gives a special meaning. Whoever renames one there must rename
// it here.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace pasc::library {

// Routines and types that constructs of the language are translated into.
inline constexpr llvm::StringRef power = "Power";            // Implements `**`.
inline constexpr llvm::StringRef realRemainder = "FMod";     // Implements `mod` on reals.
inline constexpr llvm::StringRef format = "Format";          // Reveals SysUtils.
inline constexpr llvm::StringRef assignFile = "Assign";      // Implements `reset(f, name)`.
inline constexpr llvm::StringRef openOnText = "OpenOnText";  // Implements `ReadStr`.
inline constexpr llvm::StringRef makeVarRec = "VarRecOf";    // Makes an element of an `array of const`.
inline constexpr llvm::StringRef varRec = "TVarRec";         // The type of such an element.
inline constexpr llvm::StringRef jumpBuffer = "jmp_buf";     // The type of the argument of `SetJmp`.

// The roots of classes and interfaces, and the methods that constructors and destructors call.
inline constexpr llvm::StringRef rootClass = "TObject";
inline constexpr llvm::StringRef rootInterface = "IUnknown";
inline constexpr llvm::StringRef guid = "TGuid";
inline constexpr llvm::StringRef newInstance = "NewInstance";
inline constexpr llvm::StringRef afterConstruction = "AfterConstruction";
inline constexpr llvm::StringRef beforeDestruction = "BeforeDestruction";
inline constexpr llvm::StringRef destroy = "Destroy";
inline constexpr llvm::StringRef freeInstance = "FreeInstance";
inline constexpr llvm::StringRef free = "Free";
inline constexpr llvm::StringRef defaultHandler = "DefaultHandler";
inline constexpr llvm::StringRef defaultStringHandler = "DefaultHandlerStr";
inline constexpr llvm::StringRef releaseObject = "ReleaseFieldsOfObject";  // For Dispose(p, Done).

// `is`, `as`, and conversions to and from interfaces.
inline constexpr llvm::StringRef isInstance = "IsInstanceOf";
inline constexpr llvm::StringRef asInstance = "AsInstanceOf";
inline constexpr llvm::StringRef isInterface = "HasInterfaceOf";
inline constexpr llvm::StringRef asInterface = "AsInterfaceOf";
inline constexpr llvm::StringRef interfaceAt = "InterfaceAtOffset";
inline constexpr llvm::StringRef instanceBehind = "InstanceBehindInterface";

// The parts of `except`.
inline constexpr llvm::StringRef exceptObject = "ExceptObject";
inline constexpr llvm::StringRef endHandling = "EndExceptionHandling";
inline constexpr llvm::StringRef keepException = "KeepBareException";
inline constexpr llvm::StringRef exceptionClass = "Exception";

// The type Variant, and the function that makes an element of an `array of const` of one.
inline constexpr llvm::StringRef variant = "Variant";
inline constexpr llvm::StringRef variantVarRec = "VarRecOfVariant";

// Wide text.
inline constexpr llvm::StringRef widenText = "WidenedText";
inline constexpr llvm::StringRef narrowText = "NarrowedText";
inline constexpr llvm::StringRef narrowCharacter = "NarrowedCharacter";
inline constexpr llvm::StringRef wideTextUpToZero = "WideTextUpToZero";
inline constexpr llvm::StringRef compareWideText = "OrderOfWideTexts";
inline constexpr llvm::StringRef wideCharPointer = "PWideChar";
inline constexpr llvm::StringRef wideTwinSuffix = "OfWide";

// The records that a file can be cast to, and the functions that carry out those casts.
inline constexpr llvm::StringRef textRecord = "TextRec";
inline constexpr llvm::StringRef fileRecord = "FileRec";
inline constexpr llvm::StringRef fileOfRecord = "FileOfRecord";
inline constexpr llvm::StringRef recordOfText = "RecordOfText";
inline constexpr llvm::StringRef recordOfFile = "RecordOfFile";

// What `GetTypeKind` yields, and what `Initialize` and `Finalize` call for records with management operators.
inline constexpr llvm::StringRef typeKind = "TTypeKind";
inline constexpr llvm::StringRef initializeArray = "InitializeArray";
inline constexpr llvm::StringRef finalizeArray = "FinalizeArray";

// Declared by the compiler, for library units only.
inline constexpr llvm::StringRef textSpan = "TextSpan";  // The library's name for TypeFactory::textSpan.

// Routines that never return. They are in lower case, as interned names are.
inline constexpr llvm::StringRef halt = "halt";
inline constexpr llvm::StringRef runError = "runerror";

// Calls of `Ptr` are folded. So are those of the functions on bits that expressions/fold_calls.cpp lists.
inline constexpr llvm::StringRef ptr = "ptr";

// External names whose use sets a flag of Program, or changes a call.
inline constexpr llvm::StringRef hookPrefix =
    "pas_hook_";  // Starts the name of whatever calls the program back.
inline constexpr llvm::StringRef nilIfHeapIsFull = "pas_nil_if_heap_is_full";
inline constexpr llvm::StringRef inOutResult = "pas_in_out_result";
inline constexpr llvm::StringRef realFaultMask =
    "pas_real_mask";                                          // The variable that SetExceptionMask changes.
inline constexpr llvm::StringRef setRounding = "fesetround";  // The function that SetRoundMode calls.
inline constexpr llvm::StringRef setTextBuffer = "pas_text_set_buffer";  // SetTextBuf

}  // namespace pasc::library

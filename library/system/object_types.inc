{ The roots of all classes and interfaces. }

const
  S_OK = 0;
  S_FALSE = 1;
  E_NOINTERFACE = HResult($80004002);
  E_UNEXPECTED = HResult($8000FFFF);
  E_NOTIMPL = HResult($80004001);

  vmtInstanceSize = 0;
  vmtParent = 16;
  vmtClassName = 24;
  vmtTypeInfo = 56;
  vmtMethodStart = 96;

type
  PGuid = ^TGuid;
  TGuid = packed record
    case Longint of
      1: (Data1: DWord; Data2, Data3: Word; Data4: array[0..7] of Byte);
      2: (D1: DWord; D2, D3: Word; D4: array[0..7] of Byte);
  end;

  PMethod = ^TMethod;
  TMethod = record
    Code: CodePointer;
    Data: Pointer;
  end;

  { A message, a published member or an interface of a class. A list of them ends where Name is nil. }
  PMemberEntry = ^TMemberEntry;
  TMemberEntry = record
    Name: PShortString;
    Number: SizeInt;    { Of a message, or the offset of a field or an interface. }
    Code: CodePointer;  { A method. For an interface, the one that reads the property that implements it. }
    IID: PGuid;
    VTable: Pointer;
  end;
  PInterfaceEntry = PMemberEntry;

  { This must agree with runtime/core/class_table.h. }
  PVmt = ^TVmt;
  TVmt = record
    vInstanceSize, vInstanceSize2: SizeInt;
    vParent: PVmt;
    vClassName: PShortString;
    vDynamicTable, vMethodTable, vFieldTable: PMemberEntry;
    vTypeInfo, vInitTable: Pointer;
    vUnitName: PShortString;
    vIntfTable: PMemberEntry;
    vIsBare: SizeInt;
  end;

  TObject = class;
  TClass = class of TObject;
  PClass = ^TClass;

  TObject = class
    constructor Create;
    destructor Destroy; virtual;
    class function NewInstance: TObject; virtual;
    procedure FreeInstance; virtual;
    function SafeCallException(raised: TObject; address: CodePointer): HResult; virtual;
    procedure DefaultHandler(var message); virtual;
    procedure AfterConstruction; virtual;
    procedure BeforeDestruction; virtual;
    procedure DefaultHandlerStr(var message); virtual;
    procedure Dispatch(var message); virtual;
    procedure DispatchStr(var message); virtual;
    function Equals(other: TObject): Boolean; virtual;
    function GetHashCode: PtrInt; virtual;
    function ToString: AnsiString; virtual;

    procedure Free;
    class function InitInstance(instance: Pointer): TObject;
    procedure CleanupInstance;
    class function ClassType: TClass;
    class function ClassParent: TClass;
    class function ClassInfo: Pointer;
    class function ClassName: ShortString;
    class function ClassNameIs(const name: ShortString): Boolean;
    class function UnitName: AnsiString;
    class function QualifiedClassName: AnsiString;
    class function InstanceSize: SizeInt;
    class function InheritsFrom(ancestor: TClass): Boolean;
    class function MethodAddress(const name: ShortString): CodePointer;
    class function MethodName(address: CodePointer): ShortString;
    function FieldAddress(const name: ShortString): Pointer;

    function GetInterface(const iid: TGuid; out found): Boolean;
    function GetInterface(const identifier: ShortString; out found): Boolean;
    function GetInterfaceByStr(const identifier: ShortString; out found): Boolean;
    function GetInterfaceWeak(const iid: TGuid; out found): Boolean;
    class function GetInterfaceEntry(const iid: TGuid): PInterfaceEntry;
    class function GetInterfaceEntryByStr(const identifier: ShortString): PInterfaceEntry;
  end;

  IUnknown = interface
    ['{00000000-0000-0000-C000-000000000046}']
    function QueryInterface(constref iid: TGuid; out found): Longint;
    function _AddRef: Longint;
    function _Release: Longint;
  end;
  IInterface = IUnknown;
  PUnknown = ^IUnknown;
  PInterface = PUnknown;

  IInvokable = interface(IInterface)
  end;

  IEnumerator = interface(IInterface)
    function GetCurrent: TObject;
    function MoveNext: Boolean;
    procedure Reset;
    property Current: TObject read GetCurrent;
  end;

  IEnumerable = interface(IInterface)
    function GetEnumerator: IEnumerator;
  end;

  { It frees itself when its last interface is released. }
  TInterfacedObject = class(TObject, IUnknown)
  protected
    FRefCount: Longint;
  strict private
    FIsDying: Boolean;
  protected
    function QueryInterface(constref iid: TGuid; out found): Longint;
    function _AddRef: Longint;
    function _Release: Longint;
  public
    class function NewInstance: TObject; override;
    procedure AfterConstruction; override;
    procedure BeforeDestruction; override;
    property RefCount: Longint read FRefCount;
  end;
  TInterfacedClass = class of TInterfacedObject;

  { A part of another instance, its controller, which counts the references to both. }
  TAggregatedObject = class
  private
    FController: Pointer;
    function GetController: IUnknown;
  protected
    function QueryInterface(constref iid: TGuid; out found): Longint;
    function _AddRef: Longint;
    function _Release: Longint;
  public
    constructor Create(const whole: IUnknown);
    property Controller: IUnknown read GetController;
  end;

  { The same, but it answers only for its own interfaces. }
  TContainedObject = class(TAggregatedObject, IUnknown)
  protected
    function QueryInterface(constref iid: TGuid; out found): Longint; virtual;
  end;

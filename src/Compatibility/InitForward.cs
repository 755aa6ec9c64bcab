using System.Runtime.CompilerServices;

// A library compiled against the netstandard2.0 build names that build's own marker in its call of each init accessor.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]

namespace HeatIntegration.Solvers.Highs;

/// <summary>The C functions of one loaded HiGHS.</summary>
/// <remarks>
/// These are function pointers because an import declaration binds to one library for the life of the process,
/// and two solvers may use two builds.
/// </remarks>
internal sealed unsafe class HighsLibrary(nint handle)
{
    public readonly delegate* unmanaged[Cdecl]<nint> Create = (delegate* unmanaged[Cdecl]<nint>)Find(handle, "create");
    public readonly delegate* unmanaged[Cdecl]<nint, void> Destroy = (delegate* unmanaged[Cdecl]<nint, void>)Find(handle, "destroy");
    public readonly delegate* unmanaged[Cdecl]<nint, int> Run = (delegate* unmanaged[Cdecl]<nint, int>)Find(handle, "run");
    public readonly delegate* unmanaged[Cdecl]<nint, int> ClearSolver = (delegate* unmanaged[Cdecl]<nint, int>)Find(handle, "clearSolver");
    public readonly delegate* unmanaged[Cdecl]<nint, int> ZeroAllClocks = (delegate* unmanaged[Cdecl]<nint, int>)Find(handle, "zeroAllClocks");
    public readonly delegate* unmanaged[Cdecl]<nint, int> GetModelStatus = (delegate* unmanaged[Cdecl]<nint, int>)Find(handle, "getModelStatus");
    public readonly delegate* unmanaged[Cdecl]<nint, int> GetSizeofHighsInt = (delegate* unmanaged[Cdecl]<nint, int>)Find(handle, "getSizeofHighsInt");

    public readonly delegate* unmanaged[Cdecl]<nint, int, int, int, int, int, double, double*, double*, double*, double*, double*, int*, int*, double*, int*, int> PassMip =
        (delegate* unmanaged[Cdecl]<nint, int, int, int, int, int, double, double*, double*, double*, double*, double*, int*, int*, double*, int*, int>)Find(handle, "passMip");

    public readonly delegate* unmanaged[Cdecl]<nint, int, double, double, int> ChangeColBounds =
        (delegate* unmanaged[Cdecl]<nint, int, double, double, int>)Find(handle, "changeColBounds");

    public readonly delegate* unmanaged[Cdecl]<nint, int, double, double, int> ChangeRowBounds =
        (delegate* unmanaged[Cdecl]<nint, int, double, double, int>)Find(handle, "changeRowBounds");

    public readonly delegate* unmanaged[Cdecl]<nint, int, double, int> ChangeColCost =
        (delegate* unmanaged[Cdecl]<nint, int, double, int>)Find(handle, "changeColCost");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, int, int> SetBoolOptionValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, int, int>)Find(handle, "setBoolOptionValue");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, int, int> SetIntOptionValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, int, int>)Find(handle, "setIntOptionValue");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, double, int> SetDoubleOptionValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, double, int>)Find(handle, "setDoubleOptionValue");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, byte*, int> SetStringOptionValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, byte*, int>)Find(handle, "setStringOptionValue");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, int*, int> GetIntInfoValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, int*, int>)Find(handle, "getIntInfoValue");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, double*, int> GetDoubleInfoValue =
        (delegate* unmanaged[Cdecl]<nint, byte*, double*, int>)Find(handle, "getDoubleInfoValue");

    public readonly delegate* unmanaged[Cdecl]<nint, double*, double*, double*, double*, int> GetSolution =
        (delegate* unmanaged[Cdecl]<nint, double*, double*, double*, double*, int>)Find(handle, "getSolution");

    public readonly delegate* unmanaged[Cdecl]<nint, double*, double*, double*, double*, int> SetSolution =
        (delegate* unmanaged[Cdecl]<nint, double*, double*, double*, double*, int>)Find(handle, "setSolution");

    public readonly delegate* unmanaged[Cdecl]<nint, nint, nint, int> SetCallback =
        (delegate* unmanaged[Cdecl]<nint, nint, nint, int>)Find(handle, "setCallback");

    public readonly delegate* unmanaged[Cdecl]<nint, int, int> StartCallback =
        (delegate* unmanaged[Cdecl]<nint, int, int>)Find(handle, "startCallback");

    public readonly delegate* unmanaged[Cdecl]<nint, byte*, void*> GetCallbackDataOutItem =
        (delegate* unmanaged[Cdecl]<nint, byte*, void*>)Find(handle, "getCallbackDataOutItem");

    public Version Version { get; } = VersionOf(handle);

    /// <summary>Needs only the functions that every release has, so that an old library can be named as old.</summary>
    public static Version VersionOf(nint handle)
    {
        int Part(string name) => ((delegate* unmanaged[Cdecl]<int>)Find(handle, name))();
        return new Version(Part("versionMajor"), Part("versionMinor"), Part("versionPatch"));
    }

    private static nint Find(nint handle, string name) =>
        SystemLoader.Find(handle, "Highs_" + name) is not 0 and var address
            ? address
            : throw new EntryPointNotFoundException("Highs_" + name);
}

using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace HeatIntegration.Solvers.Highs;

/// <summary>One native HiGHS object with a model in it.</summary>
internal sealed unsafe class HighsInstance : SafeHandle
{
    private const int Error = -1;
    private const int RowWise = 2;
    private const int Minimise = 1;
    private const int FeasiblePoint = 2;

    private readonly HighsLibrary library;
    private readonly int variableCount;

    public HighsInstance(HighsLibrary library, LinearModel model)
        : base(IntPtr.Zero, ownsHandle: true)
    {
        this.library = library;
        variableCount = model.VariableCount;
        SetHandle(library.Create());
        Set("output_flag"u8, false);

        // Instances that share worker threads crash (ERGO-Code/HiGHS#3141) and hang at exit (#2146).
        Set("threads"u8, 1);
        IsLoaded = Load(model);
    }

    public override bool IsInvalid => handle == IntPtr.Zero;

    /// <summary>False where HiGHS refused the model, as it does for coefficients from 1e15.</summary>
    public bool IsLoaded { get; }

    public bool HasSolution
    {
        get
        {
            int status = 0;
            fixed (byte* name = "primal_solution_status"u8)
            {
                return library.GetIntInfoValue(handle, name, &status) != Error && status == FeasiblePoint;
            }
        }
    }

    public void Set(ReadOnlySpan<byte> option, bool value)
    {
        fixed (byte* name = option)
        {
            library.SetBoolOptionValue(handle, name, value ? 1 : 0);
        }
    }

    public void Set(ReadOnlySpan<byte> option, int value)
    {
        fixed (byte* name = option)
        {
            library.SetIntOptionValue(handle, name, value);
        }
    }

    public void Set(ReadOnlySpan<byte> option, double value)
    {
        fixed (byte* name = option)
        {
            library.SetDoubleOptionValue(handle, name, value);
        }
    }

    public void Set(ReadOnlySpan<byte> option, ReadOnlySpan<byte> value)
    {
        fixed (byte* name = option, text = value)
        {
            library.SetStringOptionValue(handle, name, text);
        }
    }

    public bool TryChangeVariableBounds(int variable, double lower, double upper) => library.ChangeColBounds(handle, variable, lower, upper) != Error;

    public bool TryChangeConstraintBounds(int constraint, double lower, double upper) => library.ChangeRowBounds(handle, constraint, lower, upper) != Error;

    public bool TryChangeCost(int variable, double cost) => library.ChangeColCost(handle, variable, cost) != Error;

    public void StartFrom(double[] values)
    {
        fixed (double* first = values)
        {
            library.SetSolution(handle, first, null, null, null);
        }
    }

    public void Listen(nint callback, nint state, params ReadOnlySpan<HighsEvent> events)
    {
        library.SetCallback(handle, callback, state);
        foreach (var type in events)
        {
            library.StartCallback(handle, (int)type);
        }
    }

    /// <summary>Forgets the basis and the solution, so that the next run starts cold.</summary>
    public void Forget() => library.ClearSolver(handle);

    public HighsStatus Run(TimeSpan timeLimit)
    {
        // An instance's clock otherwise runs on from solve to solve.
        library.ZeroAllClocks(handle);
        Set("time_limit"u8, Math.Max(0, timeLimit.TotalSeconds));
        library.Run(handle);
        return (HighsStatus)library.GetModelStatus(handle);
    }

    public double? Info(ReadOnlySpan<byte> item)
    {
        double value = 0;
        fixed (byte* name = item)
        {
            return library.GetDoubleInfoValue(handle, name, &value) == 0 ? value : null;
        }
    }

    public ImmutableArray<double> Values()
    {
        var values = new double[variableCount];
        fixed (double* first = values)
        {
            library.GetSolution(handle, first, null, null, null);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(values);
    }

    protected override bool ReleaseHandle()
    {
        library.Destroy(handle);
        return true;
    }

    private bool Load(LinearModel model)
    {
        var arrays = new HighsArrays(model);
        fixed (double* cost = arrays.Cost, lower = arrays.Lower, upper = arrays.Upper)
        fixed (double* rowLower = arrays.RowLower, rowUpper = arrays.RowUpper, coefficients = arrays.Coefficients)
        fixed (int* starts = arrays.Starts, columns = arrays.Columns, integrality = arrays.Integrality)
        {
            return Error != library.PassMip(
                handle, model.VariableCount, model.ConstraintCount, model.NonzeroCount, RowWise, Minimise, 0,
                cost, lower, upper, rowLower, rowUpper, starts, columns, coefficients, integrality);
        }
    }
}

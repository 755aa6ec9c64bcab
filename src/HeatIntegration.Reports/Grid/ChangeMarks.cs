using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Reports.Grid;

/// <summary>What a grid diagram marks as changed by a retrofit's option. Without one it marks nothing.</summary>
internal sealed class ChangeMarks(RetrofitOption? option = null, Network? existing = null)
{
    private const double Halo = 4;

    private readonly ILookup<string, ChangeKind> byExchanger =
        (option?.Changes ?? []).Where(change => change.Kind != ChangeKind.Split).ToLookup(change => change.Subject, change => change.Kind);

    private readonly HashSet<string> splitStreams =
        [.. (option?.Changes ?? []).Where(change => change.Kind == ChangeKind.Split).Select(change => change.Subject)];

    public static TextStyle Style { get; } = new(10, Palette.Change, IsBold: true);

    public static void Draw(SvgCanvas canvas, double x, double y, double radius) =>
        canvas.Circle(x, y, radius + Halo, Palette.ChangeTint, new(Palette.Change, 1.5));

    public void AddTo(Legend key)
    {
        if (option is { Changes.IsEmpty: false })
        {
            key.Add("Changed", (canvas, x, y) => Draw(canvas, x + 6, y, 3));
        }

        if (option?.Changes.Where(change => change.Kind == ChangeKind.Removed).Select(change => change.Subject).ToList() is [_, ..] removed)
        {
            key.Add($"Taken out: {string.Join(", ", removed)}", (canvas, x, y) =>
                canvas.Text(x + 6, y, "×", Style with { Size = 16 }, Anchor.Middle));
        }
    }

    /// <summary>A bypass alone gets its tag but no ring, as there are often many and they would hide what matters.</summary>
    public bool IsChanged(Exchanger unit) => byExchanger[unit.Name].Any(kind => kind != ChangeKind.Bypass);

    public bool IsSplit(GridNode node) => node.Outlets.Count > 1 && splitStreams.Contains(node.Band.Name);

    /// <summary>A word or two for each change to an exchanger.</summary>
    public IEnumerable<string> TagsOf(Exchanger unit) => byExchanger[unit.Name].Select(kind => kind switch
    {
        ChangeKind.New => $"new, {Figures.Amount(unit.Area!.Value, 3)} m²",
        ChangeKind.Relocated => "relocated",
        ChangeKind.Enlarged => $"+{Figures.Amount(unit.Area!.Value - InstalledArea(unit), 3)} m²",
        _ => "new bypass",
    });

    private double InstalledArea(Exchanger unit) => existing!.Exchangers.First(installed => installed.Name == unit.Name).Area!.Value;
}

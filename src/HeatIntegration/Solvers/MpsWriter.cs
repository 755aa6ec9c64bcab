using System.Globalization;
using System.IO;

namespace HeatIntegration.Solvers;

/// <summary>Writes a model in the free MPS format, which other solvers read. Every number keeps all its digits.</summary>
public static class MpsWriter
{
    private const string ObjectiveRow = "COST";
    private const int LongestName = 200;

    /// <summary>Writes the model. Names are cut down to plain ASCII without spaces, and made unique.</summary>
    public static void Write(LinearModel model, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(writer);
        model = WithoutCrossedBounds(model);
        string[] rows = Names(model.Constraints.Select(constraint => constraint.Name), "r");
        string[] columns = Names(model.Variables.Select(variable => variable.Name), "x");
        foreach (string line in Rows(model, rows).Concat(Columns(model, rows, columns)).Concat(Limits(model, rows)).Concat(Bounds(model, columns)))
        {
            writer.Write(line);
            writer.Write('\n');
        }
    }

    /// <summary>
    /// A range has no sign in MPS, and readers mend a column whose bounds cross. Such an upper bound gets a row of its own, at the end.
    /// </summary>
    private static LinearModel WithoutCrossedBounds(LinearModel model)
    {
        if (model.Variables.All(column => column.Lower <= column.Upper) && model.Constraints.All(row => row.Lower <= row.Upper))
        {
            return model;
        }

        var builder = new LinearModelBuilder();
        List<(double Upper, Term[] Terms, string? Name)> moved = [];
        foreach (var column in model.Variables)
        {
            double upper = Kept(column.Lower, column.Upper, [new Term(builder.VariableCount, 1)], column.Name);
            builder.AddVariable(column.Lower, upper, column.Cost, column.IsInteger, column.Name);
        }

        foreach (var row in model.Constraints)
        {
            Term[] terms = model.TermsOf(builder.ConstraintCount).ToArray();
            builder.AddConstraint(row.Lower, Kept(row.Lower, row.Upper, terms, row.Name), terms, row.Name);
        }

        moved.ForEach(row => builder.AddConstraint(double.NegativeInfinity, row.Upper, row.Terms, row.Name));
        return builder.Build();

        double Kept(double lower, double upper, Term[] terms, string? name)
        {
            if (lower <= upper)
            {
                return upper;
            }

            moved.Add((upper, terms, name));
            return double.PositiveInfinity;
        }
    }

    private static IEnumerable<string> Rows(LinearModel model, string[] rows) =>
        ["NAME HeatIntegration", "ROWS", $" N {ObjectiveRow}", .. model.Constraints.Select((constraint, row) => $" {Sense(constraint)} {rows[row]}")];

    private static char Sense(Constraint constraint) =>
        constraint.Lower == constraint.Upper ? 'E' : double.IsFinite(constraint.Lower) ? 'G' : double.IsFinite(constraint.Upper) ? 'L' : 'N';

    private static IEnumerable<string> Columns(LinearModel model, string[] rows, string[] columns)
    {
        var entries = Enumerable.Range(0, model.ConstraintCount)
            .SelectMany(row => model.TermsOf(row).ToArray(), (row, term) => (Row: row, Term: term))
            .ToLookup(entry => entry.Term.Variable);
        bool inIntegers = false;
        yield return "COLUMNS";
        for (int column = 0; column < columns.Length; column++)
        {
            if (model.Variables[column].IsInteger != inIntegers)
            {
                inIntegers = !inIntegers;
                yield return Marker(inIntegers);
            }

            yield return Entry(columns[column], ObjectiveRow, model.Variables[column].Cost);
            foreach (var (row, term) in entries[column])
            {
                yield return Entry(columns[column], rows[row], term.Coefficient);
            }
        }

        if (inIntegers)
        {
            yield return Marker(opens: false);
        }
    }

    private static IEnumerable<string> Limits(LinearModel model, string[] rows)
    {
        var limited = model.Constraints.Zip(rows, (limits, name) => (limits.Lower, limits.Upper, Sense: Sense(limits), Name: name)).ToList();
        return
        [
            "RHS",
            .. limited.Where(row => row.Sense != 'N').Select(row => Entry("RHS", row.Name, row.Sense == 'L' ? row.Upper : row.Lower)),
            "RANGES",
            .. limited.Where(row => row.Sense == 'G' && double.IsFinite(row.Upper)).Select(row => Entry("RANGE", row.Name, row.Upper - row.Lower)),
        ];
    }

    private static IEnumerable<string> Bounds(LinearModel model, string[] columns)
    {
        yield return "BOUNDS";
        foreach (var (variable, name) in model.Variables.Zip(columns))
        {
            // Readers disagree on the default bounds of an integer, so those are always written.
            if (variable.Lower != 0 || variable.IsInteger)
            {
                yield return double.IsFinite(variable.Lower) ? Entry("LO BOUND", name, variable.Lower) : $" MI BOUND {name}";
            }

            if (double.IsFinite(variable.Upper) || variable.Lower != 0 || variable.IsInteger)
            {
                yield return double.IsFinite(variable.Upper) ? Entry("UP BOUND", name, variable.Upper) : $" PL BOUND {name}";
            }
        }

        yield return "ENDATA";
    }

    private static string Marker(bool opens) => $" MARKER 'MARKER' '{(opens ? "INTORG" : "INTEND")}'";

    private static string Entry(string first, string second, double value) => $" {first} {second} {Exactly(value)}";

    /// <summary>The shortest form does not always read back as the same number on .NET Framework.</summary>
    private static string Exactly(double value)
    {
        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        return double.TryParse(shortest, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == value
            ? shortest
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    private static string[] Names(IEnumerable<string?> labels, string prefix)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { ObjectiveRow, "RHS", "RANGE", "BOUND", "MARKER", "NAME" };
        return [.. labels.Select((label, index) =>
        {
            string name = string.IsNullOrEmpty(label) ? $"{prefix}{index}" : string.Concat(label.Take(LongestName).Select(Plain));
            while (!taken.Add(name))
            {
                name = $"{name}_{index}";
            }

            return name;
        })];
    }

    private static char Plain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or ',' or '(' or ')' or '[' or ']' or '-' ? letter : '_';
}

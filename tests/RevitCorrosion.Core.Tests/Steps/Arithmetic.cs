using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Tests.Steps;

/// <summary>Evaluates a substituted formula as a reader with a calculator would. It knows nothing of the checks.</summary>
internal sealed partial class Arithmetic
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private readonly string text;
    private readonly int nudged;
    private int at;
    private int numbers;

    private Arithmetic(string formula, int nudged)
    {
        text = formula.Replace(" ", "").Replace('−', '-').Replace('[', '(').Replace(']', ')');
        this.nudged = nudged;
    }

    /// <summary>The value, and how far the rounding of the printed numbers to four digits can move it.</summary>
    public static (double Value, double Doubt) Evaluate(string formula)
    {
        var exact = new Arithmetic(formula, -1);
        var value = exact.Whole();
        var doubt = Enumerable.Range(0, exact.numbers).Sum(i => Math.Abs(new Arithmetic(formula, i).Whole() - value));
        return (value, doubt);
    }

    [GeneratedRegex(@"\G\d+(\.\d+)?(e-?\d+)?")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"\G[a-z]+")]
    private static partial Regex Name();

    private double Whole()
    {
        var value = Sum();
        return at == text.Length ? value : throw Unreadable();
    }

    private double Sum()
    {
        var value = Product();
        while (Takes('+') || Takes('-'))
        {
            value = text[at - 1] == '+' ? value + Product() : value - Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Signed();
        while (Takes('·') || Takes('/'))
        {
            value = text[at - 1] == '·' ? value * Signed() : value / Signed();
        }

        return value;
    }

    private double Signed() => Takes('-') ? -Signed() : Power();

    private double Power()
    {
        var value = Atom();
        var raised = string.Concat(
            text.Skip(at).TakeWhile(Superscripts.Contains).Select(sign => "0123456789-"[Superscripts.IndexOf(sign)])
        );
        at += raised.Length;
        if (raised.Length > 0)
        {
            return Math.Pow(value, int.Parse(raised, CultureInfo.InvariantCulture));
        }

        return Takes('^') ? Math.Pow(value, Signed()) : value;
    }

    private double Atom()
    {
        if (Numeral().Match(text, at) is { Success: true } numeral)
        {
            at += numeral.Length;
            var number = double.Parse(numeral.Value, CultureInfo.InvariantCulture);
            return numbers++ == nudged ? number * 1.0005 : number;
        }

        if (Name().Match(text, at) is { Success: true } name)
        {
            at += name.Length;
            return Function(name.Value);
        }

        var sign = at < text.Length ? text[at++] : throw Unreadable();
        return sign switch
        {
            '(' => ClosedBy(')', Sum()),
            '|' => Math.Abs(ClosedBy('|', Sum())),
            '√' => Math.Sqrt(Power()),
            '∛' => Math.Cbrt(Power()),
            '∜' => Math.Pow(Power(), 0.25),
            'π' => Math.PI,
            '∞' => double.PositiveInfinity,
            _ => throw Unreadable(),
        };
    }

    private double Function(string name)
    {
        if (name == "e")
        {
            return Math.E;
        }

        List<double> arguments = Takes('(') ? [Sum()] : throw Unreadable();
        while (Takes(',') || Takes(';'))
        {
            arguments.Add(Sum());
        }

        var value = name switch
        {
            "min" => arguments.Min(),
            "max" => arguments.Max(),
            "abs" => Math.Abs(arguments.Single()),
            "ln" => Math.Log(arguments.Single()),
            "lg" => Math.Log10(arguments.Single()),
            "exp" => Math.Exp(arguments.Single()),
            "sin" => Math.Sin(arguments.Single()),
            "cos" => Math.Cos(arguments.Single()),
            "tan" or "tg" => Math.Tan(arguments.Single()),
            _ => throw Unreadable(),
        };
        return ClosedBy(')', value);
    }

    private double ClosedBy(char sign, double value) => Takes(sign) ? value : throw Unreadable();

    private bool Takes(char sign)
    {
        var isNext = at < text.Length && text[at] == sign;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private FormatException Unreadable() => new($"cannot be read at position {at}");
}

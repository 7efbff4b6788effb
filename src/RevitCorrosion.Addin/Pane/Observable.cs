using System.ComponentModel;
using System.Windows.Input;

namespace RevitCorrosion.Addin.Pane;

/// <summary>A view model. All of them live on Revit's thread, which is also the pane's, and none holds an element.</summary>
internal abstract class Observable : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Without a name, every property may have changed.</summary>
    protected void Changed(string name = "") => PropertyChanged?.Invoke(this, new(name));
}

/// <summary>What a button does. Whether it can is a property of the view model, so this never changes.</summary>
internal sealed class Click(Action run) : ICommand
{
    public event EventHandler? CanExecuteChanged
    {
        add { }
        remove { }
    }

    public bool CanExecute(object? parameter) => true;

    /// <summary>An exception that left a click would end Revit.</summary>
    public void Execute(object? parameter = null)
    {
        try
        {
            run();
        }
        catch (Exception error)
        {
            Host.ErrorLog.Write(nameof(Click), error);
        }
    }
}

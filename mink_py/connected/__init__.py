"""One connected meaning after every word: shift-reduce strategies, partial trees and their terms."""

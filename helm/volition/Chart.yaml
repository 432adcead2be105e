apiVersion: v2
name: volition
description: Turns EEG and eye movements into commands. Not a certified medical device.
type: application
version: 0.1.0
appVersion: 0.1.0
